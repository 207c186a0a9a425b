import { cleanup } from "@testing-library/react";
import { Component, Fragment, type ReactNode, StrictMode } from "react";
import { expect, onTestFinished, vi } from "vitest";

/** Render each test's tree in both. */
export const modes = [
  { mode: "without StrictMode", wrapper: Fragment },
  { mode: "in StrictMode", wrapper: StrictMode },
];

/** For `beforeEach`: unmounts after the test, and fails it if React warned of anything. */
export function watchReact(): void {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  // React 18 also raises what a boundary catches as an error event.
  const silence = (event: Event) => event.preventDefault();
  globalThis.window?.addEventListener("error", silence);
  onTestFinished(() => {
    cleanup();
    const warnings = logged.mock.calls.filter(
      (call) => !(call[0] instanceof Error || call.join(" ").includes("The above error occurred")),
    );
    globalThis.window?.removeEventListener("error", silence);
    logged.mockRestore();
    vi.useRealTimers();
    vi.unstubAllGlobals();
    expect(warnings).toEqual([]);
  });
}

/** An error boundary that shows what it caught. */
export class Boundary extends Component<{ children: ReactNode }, { caught?: string }> {
  override state: { caught?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { caught: `caught ${error}` };
  }

  override render() {
    return this.state.caught ?? this.props.children;
  }
}

/** Keeps what the test gives `console.warn` off the screen. The result reads it. */
export function captureWarnings(): () => string[] {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return () => warn.mock.calls.map(([message]) => message);
}
