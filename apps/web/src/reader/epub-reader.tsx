import type { ComponentProps, VNode } from 'preact';
import { openPublication } from '../epub/publication';
import { getFile } from '../service/catalog';
import { useLoaded } from '../ui/use-loaded';
import { Reader } from './reader';

type Props = Pick<ComponentProps<typeof Reader>, 'badge' | 'bookmark' | 'onClose'> & {
  path: string;
};

/** Reads the EPUB at a path of the service. */
export function EpubReader({ path, ...props }: Props): VNode {
  const { value, error } = useLoaded(
    async () => openPublication(new Uint8Array(await (await getFile(path)).arrayBuffer())),
    [path],
  );
  return <Reader {...props} book={value} error={error} />;
}
