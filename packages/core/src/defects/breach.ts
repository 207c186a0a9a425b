/** The defect of a hand-written publisher that sends a value when it must not. */
export function breach(what: string): Error {
  return new Error(`A publisher sent a value ${what}. To push values whenever they come, use \`create\`.`);
}

export const unrequested = () => breach("that was not requested");
