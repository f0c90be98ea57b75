import { Component, type ReactNode } from 'react';
import { useDocuments } from '../state/documents';
import { useNavigation } from '../state/navigation';

interface State {
  error?: Error;
}

/** Keeps a part that throws from taking the window with it. Edits live in the stores, out of its reach. */
export class Boundary extends Component<{ name: string; children: ReactNode }, State> {
  override state: State = {};
  private subscriptions: (() => void)[] = [];

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override componentDidMount(): void {
    this.subscriptions = [useNavigation.subscribe(this.retry), useDocuments.subscribe(this.retry)];
  }

  override componentWillUnmount(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private readonly retry = (): void => {
    if (this.state.error) this.setState({ error: undefined });
  };

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="empty grow" role="alert">
        <h2>The {this.props.name} could not be drawn</h2>
        <p>Your edits are safe: you can still save, undo, or go elsewhere.</p>
        <code>{this.state.error.message}</code>
        <button className="button" onClick={this.retry}>
          Try again
        </button>
      </div>
    );
  }
}
