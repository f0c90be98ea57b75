/** Page to main: a method's name and argument, answered with a `Result`. */
export const CALL_CHANNEL = 'host:call';

/** Main to page: a `HostEvent`. */
export const EVENT_CHANNEL = 'host:event';
export const DROP_CHANNEL = 'host:drop';
