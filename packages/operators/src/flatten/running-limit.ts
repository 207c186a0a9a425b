/**
 * How many inner publishers or calls may run at once where the user has set no number. One with a timer or a signal
 * takes about 2 kB, so as many as a queue holds values would not fit in a heap of 256 MB.
 */
export const RUNNING_LIMIT = 100_000;
