// Whatever goes wrong on the bus, under one of D-Bus's error names.

export const ErrorName = {
  Failed: 'org.freedesktop.DBus.Error.Failed',
  NoServer: 'org.freedesktop.DBus.Error.NoServer',
  NoReply: 'org.freedesktop.DBus.Error.NoReply',
  Disconnected: 'org.freedesktop.DBus.Error.Disconnected',
  InvalidArgs: 'org.freedesktop.DBus.Error.InvalidArgs',
  UnknownMethod: 'org.freedesktop.DBus.Error.UnknownMethod',
  UnknownProperty: 'org.freedesktop.DBus.Error.UnknownProperty',
} as const;

export class BusError extends Error {
  constructor(
    readonly errorName: string,
    message: string,
  ) {
    super(message);
  }
}
