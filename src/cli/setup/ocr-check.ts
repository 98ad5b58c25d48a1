import { LANGUAGES, ocrLanguages } from "../../reading/workers/tesseract.js";
import { CheckWarning, type Check } from "./check.js";

/** The desk works without it, and then tells staff of each picture that it has not read. */
export const ocrCheck: Check = {
  name: "scans and screenshots",
  async run() {
    const languages = await ocrLanguages();
    if (!languages) throw new CheckWarning("Tesseract is not installed, so pictures stay unread");
    const missing = LANGUAGES.filter((language) => !languages.includes(language));
    if (missing.length > 0)
      throw new CheckWarning(`Tesseract has no data for ${missing.join(", ")}`);
    return `Tesseract reads ${languages.join(", ")}`;
  },
  remedy:
    "On Debian, install tesseract-ocr, tesseract-ocr-rus and tesseract-ocr-hin, and restart the desk.",
};
