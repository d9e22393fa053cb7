/** Safe to run at every start. Money is in cents. */
export const schema = `
  create table if not exists users (
    id uuid primary key default gen_random_uuid(),
    name text not null,
    token_hash text not null unique,
    balance integer not null check (balance >= 0)
  );

  create table if not exists trips (
    id text primary key,
    title text not null,
    departs_at timestamptz not null,
    price integer not null,
    seats_left integer not null check (seats_left >= 0),
    views integer not null default 0
  );

  create table if not exists bookings (
    id uuid primary key default gen_random_uuid(),
    user_id uuid not null references users,
    trip_id text not null references trips,
    seats integer not null check (seats > 0),
    paid integer not null,
    made_at timestamptz not null default now()
  );
  create index if not exists bookings_by_user on bookings (user_id);

  create table if not exists unsent_confirmations (
    booking_id uuid primary key references bookings on delete cascade
  );

  insert into trips (id, title, departs_at, price, seats_left) values
    ('lisbon', 'A weekend in Lisbon', current_date + 30, 12000, 8),
    ('tromso', 'Northern lights in Tromsø', current_date + 90, 45000, 4)
  on conflict do nothing;
`;
