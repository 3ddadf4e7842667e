(*Tries proofs one by one, each under a time limit, so that a failing or looping proof hides no other.
  It reads the file "script" and appends to the file "rulings". See trial.ts for both.*)

structure Trial =
struct

fun run text state =
  let val thy = Toplevel.theory_of state
  in fold (Toplevel.command_exception false) (Outer_Syntax.parse_text thy (K thy) Position.none text) state end;

(*A simplifier that loops must not fill the memory before its time is up.*)
fun bounded limit f x =
  let
    val attributes = Thread.Thread.getAttributes ();
    val _ = Thread.Thread.setAttributes [Thread.Thread.MaximumMLStack (SOME 3000000)];
    val result = Exn.capture (Timeout.apply (seconds limit) f) x;
    val _ = Thread.Thread.setAttributes attributes;
  in result end;

fun message (Timeout.TIMEOUT _) = "it ran out of time"
  | message exn =
      if Exn.is_interrupt exn then "it ran out of memory"
      else space_implode " " (split_lines (XML.content_of (YXML.parse_body (Runtime.exn_message exn))));

(*Why Isabelle does not accept a lemma with its proof, if it does not.*)
fun objection limit text state =
  (case bounded limit (run text) state of
    Exn.Res after => if Toplevel.is_theory after then NONE else SOME "the proof is not finished"
  | Exn.Exn exn => SOME (message exn));

(*An import is one of the finished theories of the script, or else one that the running theory imports.*)
fun begin_theory own finished folder text keys =
  let
    val header as {imports, ...} = Thy_Header.read Position.none text;
    fun parent (name, _) "" =
          the (find_first (fn thy => Context.theory_base_name thy = Thy_Header.import_name name) (Theory.ancestors_of own))
      | parent _ key = Exn.release (the (AList.lookup (op =) finished key));
    val thy = Resources.begin_theory (the_default Path.current (try Path.explode folder)) header (map2 parent imports keys);
  in Toplevel.make_state (SOME (Config.put_global quick_and_dirty true thy)) end;

val command_limit = 120.0;

(*A command that fails is left out, as it is in Isabelle's editor.*)
fun step text (Exn.Res state) = Exn.Res (the_default state (Exn.get_res (bounded command_limit (run text) state)))
  | step _ failed = failed;

(*The index of a goal's first candidate that passes, or else "rejected" or "unread" with the last error.
  The candidates come in pairs: the goals that one cites, and its proof.*)
fun ruling limit passed statement candidates state =
  let
    fun first _ why [] = ("rejected", why)
      | first index why (needs :: proof :: others) =
          if not (subset (op =) (space_explode " " needs, passed)) then first (index + 1) why others
          else
            (case objection limit (statement ^ " " ^ proof) state of
              NONE => (string_of_int index, "")
            | SOME why' => first (index + 1) why' others);
  in
    (case bounded command_limit (run (statement ^ " sorry")) state of
      Exn.Res _ => first 0 "a lemma that it needs was not accepted" candidates
    | Exn.Exn exn => ("unread", message exn))
  end;

fun hear own limit report record {finished, state, passed} =
  (case space_explode "\002" record of
    "begin" :: folder :: header :: keys =>
      {finished = finished, state = Exn.result (begin_theory own finished folder header) keys, passed = []}
  | ["end", key] =>
      let val thy = Exn.result (Theory.end_theory o Toplevel.theory_of o Exn.release) state
      in {finished = (key, thy) :: finished, state = state, passed = passed} end
  | ["run", text] => {finished = finished, state = step text state, passed = passed}
  | "goal" :: id :: statement :: candidates =>
      let
        val (result, why) =
          (case state of
            Exn.Res before_it => ruling limit passed statement candidates before_it
          | Exn.Exn exn => ("unread", message exn));
        val _ = report (id ^ "\t" ^ result ^ "\t" ^ why ^ "\n");
        val passed' = if is_some (Int.fromString result) then id :: passed else passed;
      in {finished = finished, state = step (statement ^ " sorry") state, passed = passed'} end);

fun main own limit =
  let
    val folder = Resources.master_directory own;
    val records = space_explode "\001" (File.read (folder + Path.basic "script"));
    val start = {finished = [], state = Exn.Exn Empty, passed = []};
  in
    (*A forked proof would fail only after its ruling.*)
    Multithreading.parallel_proofs := 0;
    ignore (fold (hear own limit (File.append (folder + Path.basic "rulings"))) records start)
  end;

end;
