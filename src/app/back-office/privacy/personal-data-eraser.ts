/** What is stored about a person outside their own record: notes, sessions, links, waitlist places and undelivered mail. */
export abstract class PersonalDataEraser {
  /** In as many commits as it takes. It changes no total and records no event, so it is safe to repeat. */
  abstract erase(userUuid: string): Promise<void>;
}
