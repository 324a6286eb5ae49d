import { pathOf, type Place } from '../explain/internal/fault.js';
import { pathText } from '../explain/internal/wording.js';

/** A place in a guard, for the error of a reader that cannot go on there. */
export const placeText = (place: Place): string => pathText(pathOf(place)) || 'the root';
