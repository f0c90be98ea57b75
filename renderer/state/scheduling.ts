/** Lets input and drawing go first, without a timer's minimum delay. Gives the time at which it goes on. */
export function nextTask(): Promise<number> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve(performance.now());
    };
    port2.postMessage(null);
  });
}

export async function afterNextFrame(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await nextTask();
  // The first task after a frame may have been queued ahead of others that the frame's work is waiting for.
  await nextTask();
}
