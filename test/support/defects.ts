import { setDefectHandler } from "@sluice/core";
import { onTestFinished } from "vitest";

/** Collects what reaches the defect handler until the current test ends. */
export function captureDefects(): unknown[] {
  const defects: unknown[] = [];
  const previous = setDefectHandler((cause) => defects.push(cause));
  onTestFinished(() => void setDefectHandler(previous));
  return defects;
}
