import { ApiSchema } from '@nestjs/swagger';
import { Field } from '../schema/field.js';
import { EMAIL, PASSWORD, PERSON_NAME } from './examples.js';

export class SignInRequest {
  @Field.text({ ...EMAIL })
  email!: string;

  @Field.text({ ...PASSWORD })
  password!: string;
}

export class SignUpRequest extends SignInRequest {
  @Field.text({ ...PERSON_NAME })
  displayName!: string;
}

export class IdTokenRequest {
  @Field.text({ description: 'A Firebase ID token.' })
  idToken!: string;

  @Field.text({
    optional: true,
    ...PERSON_NAME,
    description: "For a new attendee, in place of the token's name.",
  })
  displayName?: string;
}

export class SignInMethodRequest {
  @Field.text({ optional: true, ...PASSWORD, description: 'Required where `auth` is `local`.' })
  password?: string;

  @Field.text({ optional: true, description: 'A Firebase ID token. Required where `auth` is `firebase`.' })
  idToken?: string;
}

export class SetPasswordRequest extends SignInMethodRequest {
  @Field.text({ description: 'What follows `#token=` in the link.' })
  token!: string;
}

export class ChangePasswordRequest {
  @Field.text()
  currentPassword!: string;

  @Field.text({ ...PASSWORD })
  newPassword!: string;
}

@ApiSchema({ name: 'Session' })
export class SessionAnswer {
  @Field.uuid({ description: 'The person who is now signed in.' })
  uuid!: string;

  @Field.text({ description: 'Send it as `Authorization: Bearer TOKEN`. It lasts 90 days.' })
  token!: string;
}

@ApiSchema({ name: 'FirebaseConfig' })
class FirebaseConfigAnswer {
  @Field.text()
  projectId!: string;

  @Field.text({ optional: true, description: 'The web API key. Without it, only the API can be used.' })
  apiKey?: string;

  @Field.text()
  authDomain!: string;

  @Field.text({ optional: true, description: 'Where the Auth emulator is, if one is used.' })
  emulatorUrl?: string;
}

@ApiSchema({ name: 'SignInOptions' })
export class SignInOptionsAnswer {
  @Field.text()
  studioName!: string;

  @Field.boolean({ description: 'There is no admin yet.' })
  needsSetUp!: boolean;

  @Field.boolean()
  signUpOpen!: boolean;

  @Field.boolean({ description: 'A mail server is set up.' })
  sendsMail!: boolean;

  @Field.oneOf(['local', 'firebase'], {
    description: 'Whether people sign in with a password or through Firebase.',
  })
  auth!: 'local' | 'firebase';

  @Field.object(FirebaseConfigAnswer, { optional: true, description: "For Firebase's client library." })
  firebase?: FirebaseConfigAnswer;
}
