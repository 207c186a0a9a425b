import { Component, type ReactNode } from "react";
import { Notice } from "./notice";

/** Where a defect in a hook's publisher ends up. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(cause: unknown) {
    return { message: String(cause) };
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Notice icon="alert" title="The page has met a bug" onRetry={() => location.reload()}>
        {this.state.message}
      </Notice>
    );
  }
}
