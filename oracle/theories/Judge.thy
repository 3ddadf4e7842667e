theory Judge imports Main begin

text \<open>Reads the file \<^verbatim>\<open>claims\<close>, and writes a line to \<^verbatim>\<open>rulings\<close> for each lemma in it. See judge.ts.\<close>

ML \<open>
(*Evaluation can unfold without end around an unknown value, and must not fill the memory meanwhile.*)
fun attempt f x =
  let
    val limits = Thread.Thread.getAttributes ();
    val _ = Thread.Thread.setAttributes [Thread.Thread.MaximumMLStack (SOME 300000)];
    val result = Exn.capture (Timeout.apply (seconds 1.0) f) x;
    val _ = Thread.Thread.setAttributes limits;
  in Exn.get_res result end;

fun run text state =
  let val thy = Toplevel.theory_of state
  in fold (Toplevel.command_exception false) (Outer_Syntax.parse_text thy (K thy) Position.none text) state end;

fun goal_of state =
  let
    val proof = Toplevel.proof_of state;
    val ctxt = Proof.context_of proof;
    val assumptions = map Thm.term_of (Assumption.all_assms_of ctxt);
    val goal = Logic.list_implies (assumptions, hd (Thm.prems_of (#goal (Proof.raw_goal proof))));
  in Object_Logic.atomize_term ctxt goal end;

(*A counterexample has nat or int for every type variable.*)
fun instances _ goal [] = if null (Term.add_frees goal []) then [goal] else []
  | instances ctxt goal bindings =
      [\<^typ>\<open>nat\<close>, \<^typ>\<open>int\<close>] |> map_filter (try (fn T =>
        let
          val special = map_types (map_type_tfree (K T)) goal;
          fun value (free as Free (name, U)) =
                (case AList.lookup (op =) bindings name of
                  SOME text => Syntax.check_term ctxt (Type.constraint U (Syntax.parse_term ctxt text))
                | NONE => free)
            | value atom = atom;
        in Syntax.check_term ctxt (map_aterms value special) end));

fun evaluated ctxt goal =
  (case attempt (Nbe.dynamic_value ctxt) goal of
    SOME \<^Const_>\<open>True\<close> => SOME true
  | SOME \<^Const_>\<open>False\<close> => SOME false
  | _ => NONE);

fun is_proved ctxt goal =
  is_some (attempt (fn () =>
    Goal.prove ctxt (Term.add_free_names goal []) [] (HOLogic.mk_Trueprop goal) (fn {context, ...} => auto_tac context)) ());

fun has_counterexample ctxt goal =
  let
    val tester = ctxt
      |> Context.proof_map (Quickcheck.set_active_testers ["exhaustive"])
      |> Config.put Quickcheck.size 3 |> Config.put Quickcheck.quiet true |> Config.put Quickcheck.genuine_only true;
  in
    (case attempt (Quickcheck.test_terms tester (false, false) []) [(HOLogic.mk_Trueprop goal, [])] of
      SOME (SOME results) => exists (fn result => Option.map #1 (Quickcheck.counterexample_of result) = SOME true) results
    | _ => false)
  end;

fun ruling ctxt goal bindings =
  let
    val cases = instances ctxt goal bindings;
    val values = map (evaluated ctxt) cases;
    val is_true = not (null values) andalso forall (fn value => value = SOME true) values;
  in
    if member (op =) values (SOME false) then "false"
    else if is_true then "true"
    else if null bindings andalso is_proved ctxt goal then "true"
    else if exists (is_proved ctxt o HOLogic.mk_not) cases orelse has_counterexample ctxt goal then "false"
    else if not (null cases) andalso forall (is_proved ctxt) cases then "true"
    else "open"
  end;

val start = Exn.Res (Toplevel.make_state (SOME \<^theory>));

fun pairs (a :: b :: rest) = (a, b) :: pairs rest
  | pairs _ = [];

(*The definitions are given to the simplifier, and the rules to the evaluator.*)
fun define text state =
  (case space_explode " " text of
    "definition" :: name :: _ => run (text ^ " declare " ^ name ^ "_def [simp]") state
  | "inductive" :: name :: _ => perhaps (attempt (run ("code_pred " ^ name ^ " ."))) (run text state)
  | _ => run text state);

(*Once a command has failed, its error stands for the state.*)
fun step f = Exn.result (Timeout.apply (seconds 10.0) f o Exn.release);

fun hear line state =
  let
    fun rule how statement bindings =
      (case step (run ("lemma " ^ statement)) state of
        Exn.Exn exn => "rejected\t" ^ space_implode " " (split_lines (XML.content_of (YXML.parse_body (Runtime.exn_message exn))))
      | Exn.Res lemma =>
          if how = "read" then "open"
          else ruling (Toplevel.context_of (Exn.release state)) (goal_of lemma) (pairs bindings));
  in
    (case space_explode "\t" line of
      ["theory"] => ([], start)
    | ["command", text] => ([], step (define text) state)
    | how :: statement :: bindings => ([rule how statement bindings], state))
  end;

val folder = Resources.master_directory \<^theory>;
val (rulings, _) = fold_map hear (split_lines (File.read (folder + Path.basic "claims"))) start;
File.write (folder + Path.basic "rulings") (cat_lines (flat rulings));
\<close>

end
