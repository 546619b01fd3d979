import { PALETTES } from '../../../src-main/contract/plot.ts'

type Theme = keyof typeof PALETTES

/** The values of the picture's pixels: see the task `ldpc.picture`. */
export const [SENT, NEVER_RECOVERED] = [1, 255]
/** The last colours of the palette are too like the ink. */
export const STEP_COLOURS = 6

export function pixelColour(value: number, theme: Theme): string {
  if (value === SENT) return theme === 'dark' ? '#c3c9d4' : '#2b313c'
  return value === NEVER_RECOVERED ? '#ff2d55' : PALETTES[theme][(value - 2) % STEP_COLOURS]
}

export function paint(
  canvas: HTMLCanvasElement,
  pixels: Uint8Array,
  width: number,
  theme: Theme,
): void {
  const height = pixels.length / width
  Object.assign(canvas, { width, height })
  const image = new ImageData(width, height)
  const channels = Array.from({ length: 256 }, (_, value) =>
    value === 0
      ? [0, 0, 0, 0]
      : [...[1, 3, 5].map((at) => parseInt(pixelColour(value, theme).slice(at, at + 2), 16)), 255],
  )
  pixels.forEach((value, at) => value !== 0 && image.data.set(channels[value], 4 * at))
  canvas.getContext('2d')?.putImageData(image, 0, 0)
}
