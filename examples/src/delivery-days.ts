export interface Parcel {
  readonly trackingCode: string;
  readonly due: Date;
}

export function nextDeliveryDay(parcels: readonly Parcel[]): Date | undefined {
  return parcels.map((parcel) => parcel.due).sort()[0];
}
