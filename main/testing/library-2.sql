-- A library in format 2. Every release must open it, so this file never changes.
PRAGMA journal_mode = WAL;
PRAGMA application_id = 1516596847;
PRAGMA user_version = 2;
CREATE TABLE entries (
  id              INTEGER PRIMARY KEY AUTOINCREMENT,
  key             TEXT NOT NULL UNIQUE,
  kind            TEXT NOT NULL,
  statement       TEXT NOT NULL,
  assumptions     TEXT NOT NULL,
  origin_folder   TEXT NOT NULL,
  origin_file     TEXT NOT NULL,
  origin_property TEXT NOT NULL,
  proved_at       TEXT NOT NULL,
  uses            INTEGER NOT NULL DEFAULT 0
, name TEXT, starred INTEGER NOT NULL DEFAULT 0, basis INTEGER REFERENCES bases (id), needs INTEGER REFERENCES need_sets (id), seal TEXT) STRICT;
CREATE TABLE proofs (
  entry       INTEGER PRIMARY KEY REFERENCES entries (id) ON DELETE CASCADE,
  certificate TEXT NOT NULL,
  readable    TEXT NOT NULL
) STRICT;
CREATE TABLE bases (
  id           INTEGER PRIMARY KEY,
  digest       TEXT NOT NULL UNIQUE,
  definitions  TEXT NOT NULL,
  declarations TEXT NOT NULL
) STRICT;
CREATE TABLE need_sets (id INTEGER PRIMARY KEY, shapes TEXT NOT NULL UNIQUE, anchor TEXT NOT NULL) STRICT;
CREATE INDEX need_sets_by_anchor ON need_sets (anchor, shapes);
CREATE TABLE shapes (shape TEXT PRIMARY KEY, sets INTEGER NOT NULL) STRICT, WITHOUT ROWID;
CREATE INDEX entries_by_basis ON entries (basis);
CREATE INDEX entries_by_needs ON entries (needs, starred DESC, uses DESC, length(statement));
CREATE INDEX entries_by_uses ON entries (uses);
CREATE INDEX entries_by_statement ON entries (statement);
CREATE INDEX entries_starred ON entries (id) WHERE starred;
CREATE INDEX entries_named ON entries (name) WHERE name IS NOT NULL;
CREATE TABLE citations (
  entry INTEGER NOT NULL REFERENCES entries (id) ON DELETE CASCADE,
  cited TEXT NOT NULL,
  PRIMARY KEY (entry, cited)
) STRICT, WITHOUT ROWID;
CREATE INDEX citations_by_cited ON citations (cited);
CREATE TABLE counterexamples (
  id     INTEGER PRIMARY KEY AUTOINCREMENT,
  key    TEXT NOT NULL,
  origin TEXT NOT NULL,
  text   TEXT NOT NULL,
  UNIQUE (key, origin)
) STRICT;
CREATE INDEX counterexamples_by_origin ON counterexamples (origin);
CREATE VIRTUAL TABLE texts USING fts5 (
  statement, name, origin_file, origin_property,
  content = entries, content_rowid = id, tokenize = trigram, columnsize = 0
);
CREATE VIRTUAL TABLE features USING fts5 (
  words, content = '', contentless_delete = 1, tokenize = ascii, detail = none
);
CREATE TRIGGER entry_added AFTER INSERT ON entries BEGIN
  INSERT INTO texts (rowid, statement, name, origin_file, origin_property)
  VALUES (new.id, new.statement, new.name, new.origin_file, new.origin_property);
END;
CREATE TRIGGER entry_reworded AFTER UPDATE OF statement, name, origin_file, origin_property ON entries BEGIN
  INSERT INTO texts (texts, rowid, statement, name, origin_file, origin_property)
  VALUES ('delete', old.id, old.statement, old.name, old.origin_file, old.origin_property);
  INSERT INTO texts (rowid, statement, name, origin_file, origin_property)
  VALUES (new.id, new.statement, new.name, new.origin_file, new.origin_property);
END;
CREATE TRIGGER entry_rebased AFTER UPDATE OF basis, needs ON entries BEGIN
  DELETE FROM bases WHERE id = old.basis AND NOT EXISTS (SELECT 1 FROM entries WHERE basis = old.basis);
  DELETE FROM need_sets WHERE id = old.needs AND NOT EXISTS (SELECT 1 FROM entries WHERE needs = old.needs);
END;
CREATE TRIGGER entry_removed AFTER DELETE ON entries BEGIN
  INSERT INTO texts (texts, rowid, statement, name, origin_file, origin_property)
  VALUES ('delete', old.id, old.statement, old.name, old.origin_file, old.origin_property);
  DELETE FROM features WHERE rowid = old.id;
  DELETE FROM bases WHERE id = old.basis AND NOT EXISTS (SELECT 1 FROM entries WHERE basis = old.basis);
  DELETE FROM need_sets WHERE id = old.needs AND NOT EXISTS (SELECT 1 FROM entries WHERE needs = old.needs);
END;
INSERT INTO bases VALUES (1, '95a32054eb0eb11436267b56d09a5593c48567b3cd3acafe87ca609be01cf89c', '["[] ++ ys = ys"]', 'basis');
INSERT INTO need_sets VALUES (1, '01', '01');
INSERT INTO shapes VALUES ('01', 1);
INSERT INTO entries VALUES (1, 'key', 'lemma', 'xs ++ [] = xs', '[]', '/project', 'Lists.hs', 'prop_rev', '2026-01-01T00:00:00.000Z', 2, 'append_nil', 1, 1, 1, '8e751ba83862374e2885e78a4f21957e0b932cef1053d4bcb82fab7481e6eb24');
INSERT INTO proofs VALUES (1, 'certificate', '{"lemmas":[],"root":{"label":null,"hypotheses":[],"goal":"xs ++ [] = xs","calculations":[],"step":"induction","title":"induction on xs","lemmas":[],"children":[]}}');
INSERT INTO features (rowid, words) VALUES (1, 's7873 s2b2b s3d g78 g7873 g73 g7320 g20 g202b g2b g2b2b g2b20 g205b g5b g5b5d g5d g5d20 g203d g3d g3d20 g2078 g61 g6170 g70 g7070 g7065 g65 g656e g6e g6e64 g64 g645f g5f g5f6e g6e69 g69 g696c g6c g6c69 g6973 g7374 g74 g7473 g732e g2e g2e68 g68 g6873 g7072 g72 g726f g6f g6f70 g705f g5f72 g7265 g6576 g76 p3d2030202b2b p3d2030202b2b2030207873 p3d2030202b2b2031205b5d p3d2031207873 p2b2b2030207873 p2b2b2031205b5d s5b5d');
