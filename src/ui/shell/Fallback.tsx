import { Alert, Button, Center } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../model/errors.ts';

/** Keeps a fault in a panel from blanking the page, so that the work can still be exported or undone. */
export class Fallback extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  override render() {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Center h="100%">
        <Alert title="This view could not be drawn" color="red" maw={520}>
          <p>{this.state.message}</p>
          <p>Your work is still here. Undo the last step and try again, or export it and reload the page.</p>
          <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
        </Alert>
      </Center>
    );
  }
}
