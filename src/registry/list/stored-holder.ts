import type { Holder } from "../../rules/case/case.js";
import type { Domain } from "../../store/registry-rows.js";

export function rowOf(name: string, holder: Holder): Domain {
  const { registrantName, registrantEmail, registrar, registrarEmail, ...rest } = holder;
  const { media, mediaDoubt, otherRegistrantEmails, otherRegistrarEmails, ...registration } = rest;
  const extras = {
    ...(media === null && { media }),
    ...(mediaDoubt && { mediaDoubt }),
    ...(otherRegistrantEmails && { otherRegistrantEmails }),
    ...(otherRegistrarEmails && { otherRegistrarEmails }),
  };
  return {
    name,
    registrantName,
    registrantEmail,
    registrar,
    registrarEmail,
    media: media ?? false,
    registration,
    extras: Object.keys(extras).length > 0 ? extras : null,
  };
}

export function holderOf(row: Domain): Holder {
  const { registrantName, registrantEmail, registrar, registrarEmail, media } = row;
  const parties = { registrantName, registrantEmail, registrar, registrarEmail };
  return { ...parties, media, ...row.registration, ...row.extras };
}
