import { useEffect, useState, type ReactNode } from 'react';

/** `navigator.clipboard` exists only on HTTPS and localhost; a classroom's own server may be neither. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
  document.body.append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  focused?.focus();
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

interface Props {
  /** Called on a click. It gives nothing if the text could not be made. */
  text(): string | Promise<string | undefined>;
  /** The full name, where the words on the button are not enough alone. */
  label?: string;
  className?: string;
  children?: ReactNode;
}

export function CopyButton({ text, label, className = 'button quiet', children = 'Copy' }: Props): ReactNode {
  const [said, say] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => say(undefined), 2000);
    return () => clearTimeout(timer);
  }, [said]);
  async function onClick(): Promise<void> {
    const made = await text();
    // After a long wait a browser no longer counts the click as leave to write.
    if (made !== undefined) say((await copy(made)) ? 'Copied' : 'Not copied: try again');
  }
  return (
    <button
      type="button"
      className={className}
      aria-label={said ? undefined : label}
      aria-live="polite"
      onClick={onClick}
    >
      {said ?? children}
    </button>
  );
}
