export type EventKind = 'person' | 'vehicle' | 'animal' | 'package';

export interface Camera {
  id: number;
  name: string;
  resolution: string;
  online: boolean;
}

export interface CameraEvent {
  id: number;
  kind: EventKind;
  summary: string;
  cameraId: number;
  camera: string;
  at: number;
  seconds: number;
  confidence: number;
}

export interface Entity {
  id: number;
  name: string;
  kind: EventKind;
  role: string;
  visits: number;
  usualCamera: string;
  lastSeen: number;
}

export interface Overview {
  stats: { label: string; value: string; note: string }[];
  eventsByHour: number[];
}

export interface Settings {
  homeName: string;
  email: string;
  retentionDays: number;
  sensitivity: string;
  alertOnPackages: boolean;
}

/** One message of the event stream. */
export interface Detection {
  event: CameraEvent;
  /** Whether the home's settings ask for an alert about it. */
  isAlert: boolean;
}

/** The home keeps no more events than this. */
export const MAX_EVENTS = 200;

/** How long the browser waits before it opens a dropped stream again. */
export const RECONNECT_MS = 8000;

/** The token that the dashboard opens with. It guards nothing but generated data. */
export const DEMO_TOKEN = 'demo-token';
