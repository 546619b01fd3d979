import { contextBridge, ipcRenderer } from 'electron'
import { DESKTOP_CHANNELS, type DesktopBridge } from '../contract/desktop.ts'

const bridge: DesktopBridge = {
  chooseProject: (choice) => ipcRenderer.invoke(DESKTOP_CHANNELS.chooseProject, choice),
  onCommand(listener) {
    ipcRenderer.on(DESKTOP_CHANNELS.command, (_event, command) => listener(command))
  },
}

contextBridge.exposeInMainWorld('desktop', bridge)
