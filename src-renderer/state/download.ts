import type { ExportedFile } from '../../src-main/contract/records.ts'
import { notify } from './toasts.ts'

const KEEP_MILLISECONDS = 600_000

/** Hands a file to the browser's downloads. In the desktop window that opens the save dialog. */
export function download({ fileName, contents, caution }: ExportedFile): void {
  const url = URL.createObjectURL(
    new Blob([contents as BlobPart], { type: 'application/octet-stream' }),
  )
  Object.assign(document.createElement('a'), { href: url, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(url), KEEP_MILLISECONDS)
  if (caution) notify({ text: caution })
}
