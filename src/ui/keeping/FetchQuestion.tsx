import { Button, Code, Group, Modal } from '@mantine/core';
import { endAsking } from '../../state/links.ts';
import { useStore } from '../../state/store.ts';

/** A link may name any site, and Molscape contacts none without leave. */
export function FetchQuestion() {
  const asking = useStore((state) => state.asking);
  if (!asking) return null;
  const { url, accept } = asking;
  function open() {
    endAsking();
    void accept();
  }
  return (
    <Modal opened onClose={endAsking} title={`Open a file from ${url.host}?`}>
      <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {url.href}
      </Code>
      <p>That site will see the request for its file. None of your molecules is sent.</p>
      <Group justify="end" gap={8}>
        <Button variant="default" onClick={endAsking}>
          Do not open
        </Button>
        <Button onClick={open}>Open the file</Button>
      </Group>
    </Modal>
  );
}
