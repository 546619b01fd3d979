import { dialog, powerSaveBlocker, type BrowserWindow } from 'electron'
import type { Activity } from './messages.ts'

const NO_PROGRESS_BAR = -1

/** While jobs run: shows their progress on the taskbar, keeps the machine awake, and asks before closing. */
export function followActivity(window: BrowserWindow): (activity: Activity) => void {
  let running = 0
  let blocker: number | undefined

  window.on('close', (event) => {
    if (running === 0) return
    const answer = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: running === 1 ? 'A job is still running.' : `${running} jobs are still running.`,
      detail:
        'All that is done so far is saved, and the work goes on when you next open the project.',
      buttons: ['Quit', 'Keep Running'],
      defaultId: 1,
      cancelId: 1,
    })
    if (answer === 1) event.preventDefault()
  })

  return ({ runningJobs, progress }) => {
    running = runningJobs
    if (!window.isDestroyed()) window.setProgressBar(running > 0 ? progress : NO_PROGRESS_BAR)
    if (running > 0) blocker ??= powerSaveBlocker.start('prevent-app-suspension')
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker)
      blocker = undefined
    }
  }
}
