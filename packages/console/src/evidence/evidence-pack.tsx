import { Button, Modal } from '@mantine/core';
import { FileArchive } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EvidenceForm } from './evidence-form.tsx';

/** A button that leads to the download of an evidence pack. */
export function EvidencePack(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="xs" variant="default" leftSection={<FileArchive size={14} />} onClick={() => setOpen(true)}>
        Evidence pack…
      </Button>
      {isOpen && (
        <Modal
          opened
          onClose={() => setOpen(false)}
          closeOnClickOutside={false}
          closeButtonProps={{ 'aria-label': 'Close' }}
          size="38rem"
          title={<strong>Evidence pack</strong>}
        >
          <EvidenceForm />
        </Modal>
      )}
    </>
  );
}
