-- A library in format 1. Every release must open it, so this file never changes.
PRAGMA journal_mode = WAL;
PRAGMA application_id = 1516596847;
PRAGMA user_version = 1;
CREATE TABLE entries (
  id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, statement TEXT NOT NULL,
  assumptions TEXT NOT NULL, origin_folder TEXT NOT NULL, origin_file TEXT NOT NULL, origin_property TEXT NOT NULL,
  proved_at TEXT NOT NULL, uses INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE TABLE proofs (
  entry INTEGER PRIMARY KEY REFERENCES entries (id) ON DELETE CASCADE, certificate TEXT NOT NULL, readable TEXT NOT NULL
) STRICT;
INSERT INTO entries
VALUES (1, 'key', 'lemma', 'xs ++ [] = xs', '[]', '/project', 'Lists.hs', 'prop_rev', '2026-01-01T00:00:00.000Z', 2);
INSERT INTO proofs VALUES (1, 'certificate', '{"lemmas": [], "root": {"label": null, "hypotheses": [],
  "goal": "xs ++ [] = xs", "calculations": [], "step": "induction", "title": "induction on xs", "lemmas": [],
  "children": []}}');
