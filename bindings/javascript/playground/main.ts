/** The page and its worker run this one script, so that the page is one file with one copy of the library. */

import { answerQuestions } from "./analyst.js";
import { Page } from "./page.js";

if (typeof document === "undefined") {
  answerQuestions();
} else {
  const script = new Blob([document.currentScript?.textContent ?? ""], { type: "text/javascript" });
  new Page(URL.createObjectURL(script)).start();
}
