/** Runs `act` once the present frame is on the screen. A hidden tab has no frames to wait for. */
export function afterPaint(act: () => void): void {
  if (document.hidden) act();
  else requestAnimationFrame(() => setTimeout(act));
}
