import { Component, type ReactNode } from "react";

interface Props {
  readonly children: ReactNode;
  fallback(error: unknown): ReactNode;
}

/** Keeps a failed screen from blanking the whole pane. */
export class Boundary extends Component<Props, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    return this.state.error === undefined ? this.props.children : this.props.fallback(this.state.error);
  }
}
