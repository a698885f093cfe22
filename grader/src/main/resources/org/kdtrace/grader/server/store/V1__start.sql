-- One script serves SQLite and PostgreSQL. Times are milliseconds since 1970, and points are exact
-- decimals kept as text. Never edit a released script: add the next one.

create table tool_key (
  id integer primary key,
  jwk text not null
);

create table platform (
  id text primary key,
  issuer text not null,
  client_id text not null,
  deployments text not null, -- one on each line
  auth_url text not null,
  jwks_url text not null,
  token_url text not null,
  token_audience text,
  service_origins text not null, -- one on each line
  unique (issuer, client_id)
);

create table invite (
  digest text primary key,
  expires_at bigint not null
);

-- A login that waits for its launch. The launch deletes it, which spends the state and the nonce.
create table login (
  state text primary key,
  nonce text not null,
  browser_digest text not null,
  platform text not null references platform (id),
  login_hint text not null,
  message_hint text,
  storage_target text,
  expires_at bigint not null
);
create index login_expiry on login (expires_at);

-- What an instructor chose for a link. It never changes, and copies of a course share it.
create table exercise (
  id text primary key,
  platform text not null references platform (id),
  title text not null,
  source text not null,
  attempts integer not null, -- 0 for no limit
  feedback text not null,
  counting text not null
);

-- One link in one course. It starts as a copy of its exercise.
create table activity (
  id text primary key,
  platform text not null references platform (id),
  deployment text not null,
  course text not null,
  link text not null,
  exercise text not null references exercise (id),
  title text not null,
  source text not null,
  revision integer not null, -- of the source; each regrade adds one
  seed text not null,
  attempts integer not null,
  feedback text not null,
  counting text not null,
  line_item text,
  unique (platform, deployment, course, link, exercise)
);

create table student (
  id text primary key,
  activity text not null references activity (id),
  subject text not null,
  name text not null,
  email text not null,
  revealed integer not null, -- the last variant whose answers were shown, or 0
  unique (activity, subject)
);

create table attempt (
  id text primary key,
  student text not null references student (id),
  number integer not null,
  variant integer not null, -- attempts with the same variant have the same problems
  revision integer not null,
  paper text not null,
  opened_at bigint not null,
  -- The rest is null until the attempt is submitted.
  submitted_at bigint,
  answer text,
  points text, -- for each problem, separated by spaces
  maximum text,
  flagged integer,
  unique (student, number)
);

-- Each browser tab saves to a row of its own.
create table draft (
  student text not null references student (id),
  variant integer not null,
  tab text not null,
  edition bigint not null,
  answer text not null,
  saved_at bigint not null,
  primary key (student, variant, tab)
);

create table score (
  student text primary key references student (id),
  given text not null,
  maximum text not null,
  stamp bigint not null,
  state text not null,
  tries integer not null,
  trouble text not null,
  due_at bigint not null,
  lease text not null,
  leased_until bigint not null
);
create index score_due on score (state, due_at);

create table session (
  digest text primary key,
  kind text not null,
  activity text references activity (id),
  student text references student (id),
  -- For choosing an exercise.
  platform text references platform (id),
  deployment text,
  return_url text,
  return_data text,
  accepts_line_item integer,
  expires_at bigint not null
);
create index session_expiry on session (expires_at);
