import { restResponse, xmlAnswer } from './replies';
import { getRoute, type Route } from './route';

const CONFIGURATION = {
  deviceSpecs: { make: 'ISY Profile Designer', model: 'Virtual ISY' },
  app_version: '5.0.4',
  app_full_version: '5.0.4',
  platform: 'Virtual',
  root: { id: '00:00:00:00:00:00', name: 'Virtual ISY' },
  product: { id: 0, desc: 'Virtual ISY' },
  // Clients look this one up by its description, and fail if it is not listed.
  features: { feature: [{ id: 21040, desc: 'Networking Module', isInstalled: true, isAvailable: true }] },
  variables: true,
  nodedefs: true,
};

const ROOT_FOLDER = { '@id': '0001', '@status': 'true', '@folder': 'true', name: 'My Programs' };

// NTP counts seconds from 1900. PyISY takes a controller's count to be 36,524 short of that.
const COUNT_AT_1970 = 2_208_988_800 - 36_524;

/** What clients read of the controller itself as they start. It has no programs and no network resources. */
export const SYSTEM_ROUTES: readonly Route[] = [
  getRoute('/rest/config', () => xmlAnswer({ configuration: CONFIGURATION })),
  getRoute('/rest/ping', () => restResponse(200)),
  getRoute('/rest/time', () => xmlAnswer({ DT: clock(new Date()) })),
  getRoute('/rest/programs(?:/0001)?', () => xmlAnswer({ programs: { program: ROOT_FOLDER } })),
  getRoute('/rest/networking/resources', () => xmlAnswer({ NetConfig: {} })),
];

/** This machine's local time, at latitude and longitude 0, with the sun up from 6 to 18. */
function clock(now: Date): object {
  const offsetOf = (date: Date): number => -60 * date.getTimezoneOffset();
  const standardOffset = Math.min(...[0, 6].map((month) => offsetOf(new Date(now.getFullYear(), month))));
  const count = (milliseconds: number): number => Math.floor(milliseconds / 1000) + COUNT_AT_1970;
  return {
    NTP: count(now.getTime()),
    TMZOffset: standardOffset,
    DST: offsetOf(now) !== standardOffset,
    Lat: 0,
    Long: 0,
    Sunrise: count(new Date(now).setHours(6, 0, 0, 0)),
    Sunset: count(new Date(now).setHours(18, 0, 0, 0)),
    IsMilitary: false,
  };
}
