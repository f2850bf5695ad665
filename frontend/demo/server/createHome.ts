import {
  MAX_EVENTS,
  type Camera,
  type CameraEvent,
  type Entity,
  type EventKind,
  type Overview,
  type Settings,
} from '../model.ts';

const MINUTE = 60_000;

const CAMERA_NAMES = ['Front door', 'Driveway', 'Back garden', 'Garage', 'Side gate', 'Patio'];

const SUMMARIES: Record<EventKind, string[]> = {
  person: ['Someone at the door', 'Person walked past', 'Familiar face arrived'],
  vehicle: ['Car pulled in', 'Van stopped outside', 'Bicycle went by'],
  animal: ['Cat on the fence', 'Fox crossed the lawn', 'Dog in the garden'],
  package: ['Parcel delivered', 'Parcel picked up'],
};

const ENTITIES: [name: string, kind: EventKind, role: string][] = [
  ['Resident', 'person', 'Household'],
  ['Postal carrier', 'person', 'Regular visitor'],
  ['Grey hatchback', 'vehicle', 'Household'],
  ['Tabby cat', 'animal', 'Next door'],
  ['Delivery van', 'vehicle', 'Regular visitor'],
  ['Red fox', 'animal', 'Wildlife'],
];

/** A generated home, held in memory. */
export interface Home {
  cameras: Camera[];
  entities: Entity[];
  settings: Settings;
  /** The events, newest first. */
  events: () => CameraEvent[];
  /** Adds a new event, if a camera is online to see one. */
  detect: () => CameraEvent | undefined;
  deleteEvent: (id: number) => void;
  /** Removes a camera, and its events with it. */
  removeCamera: (camera: Camera) => void;
  overview: () => Overview;
}

/** Makes the same home on every start, apart from its times. */
export function createHome(): Home {
  let seed = 11;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const pick = <Item>(items: Item[]): Item => items[between(0, items.length - 1)]!;

  const cameras = CAMERA_NAMES.map((name, index) => ({
    id: index + 1,
    name,
    resolution: index % 3 ? '1080p' : '4K',
    online: index !== 4,
  }));

  let lastId = 0;
  function makeEvent(at: number): CameraEvent {
    const kind = pick<EventKind>(['person', 'person', 'vehicle', 'animal', 'package']);
    const camera = pick(cameras.filter(({ online }) => online));
    return {
      id: ++lastId,
      kind,
      summary: pick(SUMMARIES[kind]),
      cameraId: camera.id,
      camera: camera.name,
      at,
      seconds: between(6, 48),
      confidence: between(78, 99),
    };
  }

  let events = Array.from({ length: 14 }, (_, index) =>
    makeEvent(Date.now() - (14 - index) * 23 * MINUTE),
  ).reverse();
  const eventsByHour = Array.from({ length: 24 }, (_, hour) =>
    Math.round(
      1 + 9 * Math.exp(-((hour - 8) ** 2) / 6) + 12 * Math.exp(-((hour - 17.5) ** 2) / 10) + 3 * random(),
    ),
  );

  return {
    cameras,
    entities: ENTITIES.map(([name, kind, role], index) => ({
      id: index + 1,
      name,
      kind,
      role,
      visits: between(4, 90),
      usualCamera: pick(CAMERA_NAMES),
      lastSeen: Date.now() - between(5, 600) * MINUTE,
    })),
    settings: {
      homeName: 'Maple House',
      email: 'alerts@example.com',
      retentionDays: 30,
      sensitivity: 'medium',
      alertOnPackages: true,
    },

    events: () => events,

    detect() {
      if (!cameras.some(({ online }) => online)) return undefined;
      const event = makeEvent(Date.now());
      events = [event, ...events].slice(0, MAX_EVENTS);
      return event;
    },

    deleteEvent: (id) => void (events = events.filter((event) => event.id !== id)),

    removeCamera(camera) {
      cameras.splice(cameras.indexOf(camera), 1);
      events = events.filter(({ cameraId }) => cameraId !== camera.id);
    },

    overview() {
      const offline = cameras.filter(({ online }) => !online);
      return {
        eventsByHour,
        stats: [
          {
            label: 'Events today',
            value: `${eventsByHour.reduce((sum, count) => sum + count)}`,
            note: 'Busiest at dusk',
          },
          {
            label: 'Cameras online',
            value: `${cameras.length - offline.length} of ${cameras.length}`,
            note: offline[0] ? `${offline[0].name} is offline` : 'All are recording',
          },
          { label: 'Known entities', value: `${ENTITIES.length}`, note: 'People, cars, animals' },
          { label: 'Storage used', value: '62%', note: '310 GB of 500 GB' },
        ],
      };
    },
  };
}
