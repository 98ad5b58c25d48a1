import type { Procedure } from "../procedure.js";
import { setActionClock } from "../../steps/action.js";
import { suspensionStage, suspensionSteps } from "../../steps/suspension/stage.js";
import * as suspension from "../../steps/suspension/suspension.js";

/** The plain duty of a gTLD: confirm receipt, and then refer to the registrar or act. */
export const dnsAbuse: Procedure = {
  clocks: suspension.SUSPENSION_CLOCKS,
  commands: suspension.SUSPENSION_COMMANDS,
  notices: suspension.SUSPENSION_NOTICES,
  setClocks: setActionClock,
  receiveComplaint: suspension.receiveLateComplaint,
  receiveLetter: suspension.receiveAnswerBeforeMeasure,
  runOut: suspension.runOutBeforeMeasure,
  announce: suspension.announceSuspension,
  stage: suspensionStage,
  nextSteps: suspensionSteps,
};
