import { randomStream } from '@onecycle/core';

/** Returns a function that puts the streams back where they are now, so that looking at a run does not change it. */
export function rememberStreams(): () => void {
  const streams = (['shuffle', 'augment', 'init'] as const).map(randomStream);
  const positions = streams.map(({ position }) => position);
  return () => streams.forEach((stream, index) => (stream.position = positions[index]));
}
