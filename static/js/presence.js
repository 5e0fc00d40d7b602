// Clears a page, and its unsent text, once its person has signed out or someone else has signed in.
// accounts/middleware.py sets the cookie.

import { forgetUnsentOfOthers } from "./unsent.js";

const LOOK_EVERY = 1000;
const { content: owner, dataset } = document.querySelector("meta[name=person]");
const PLACE = "pitchline-place";
let isLeaving = false;

/** A person's id, "nobody" after signing out, or undefined if the browser has been restarted since. */
const present = () => document.cookie.match(/(?:^|; )person=([^;]+)/)?.[1];

function isAbandoned() {
  const person = present();
  if (!owner || !person || person === owner) return false;
  forgetUnsentOfOthers(person);
  if (!isLeaving) {
    isLeaving = true;
    // First, because the next page may be slow to come, or not come at all.
    document.title = "Pitchline";
    document.body.replaceChildren();
    if (person === "nobody") rememberPlace();
    location.replace(dataset.home);
  }
  return true;
}

/** The address is kept without its query, which may hold a name that was searched for. */
function rememberPlace() {
  try {
    sessionStorage.setItem(PLACE, JSON.stringify({ owner, address: location.pathname + location.hash }));
  } catch {
    // Without storage the tab starts from the home page.
  }
}

/** Goes back to where this tab was once the same person has signed in again, here or in another tab. */
function returnToPlace() {
  const person = present();
  if (isLeaving || !person || person === "nobody") return;
  try {
    const place = JSON.parse(sessionStorage.getItem(PLACE));
    const isTheirs = place?.owner === person;
    // The sign-in page may be on its way out already, so the page after it must still find the place.
    if (owner || !isTheirs) sessionStorage.removeItem(PLACE);
    if (isTheirs && location.pathname + location.hash !== place.address) {
      isLeaving = true;
      location.replace(place.address);
    }
  } catch {
    // As above.
  }
}

const look = () => isAbandoned() || returnToPlace();

if (present()) forgetUnsentOfOthers(present());
setInterval(look, LOOK_EVERY);
for (const event of ["pageshow", "focus", "visibilitychange"]) addEventListener(event, look);
// A teammate's sign-in would be good for saving this page's text in their name.
addEventListener("htmx:beforeRequest", (event) => isAbandoned() && event.preventDefault());

// The timers of a hidden tab are slowed down, so each new page wakes the others.
const tabs = new BroadcastChannel("presence");
tabs.onmessage = look;
tabs.postMessage("");
