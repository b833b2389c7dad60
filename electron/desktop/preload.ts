import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { BRIDGE_NAME, type DesktopBridge, type DesktopEvent } from '../service/api/bridge.ts';
import { CHANNELS } from './channels.ts';

const listeners = new Set<(event: DesktopEvent) => void>();

async function takeEvents(): Promise<void> {
  if (listeners.size === 0) return;
  const events: DesktopEvent[] = await ipcRenderer.invoke(CHANNELS.takeEvents);
  for (const event of events) for (const listener of listeners) listener(event);
}

const bridge: DesktopBridge = {
  chooseFiles: (options) => ipcRenderer.invoke(CHANNELS.chooseFiles, options),
  chooseFolder: (options) => ipcRenderer.invoke(CHANNELS.chooseFolder, options),
  chooseDestination: (options) => ipcRenderer.invoke(CHANNELS.chooseDestination, options),
  pathOf: (file) => webUtils.getPathForFile(file),
  setMenu: (menu) => void ipcRenderer.invoke(CHANNELS.setMenu, menu),
  listen(listener) {
    listeners.add(listener);
    void takeEvents();
    return () => void listeners.delete(listener);
  },
};

ipcRenderer.on(CHANNELS.eventsWaiting, takeEvents);
contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge);
