/** Moves a layer by whole device pixels, which spares the compositor from resampling it. */
export function put(element: HTMLElement, x: number, y: number): void {
  const snap = (value: number): number => Math.round(value * devicePixelRatio) / devicePixelRatio;
  element.style.transform = `translate(${snap(x)}px, ${snap(y)}px)`;
}
