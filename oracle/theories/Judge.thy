theory Judge imports Imported begin

text \<open>Reads the file \<^verbatim>\<open>claims\<close>, and writes a line to \<^verbatim>\<open>rulings\<close> for each lemma in it. See judge.ts.\<close>

ML \<open>
(*Evaluation can unfold without end, and must not fill the memory meanwhile. NONE if f fails or meets a limit.*)
fun bounded timeout f x =
  let
    val limits = Thread.Thread.getAttributes ();
    val _ = Thread.Thread.setAttributes [Thread.Thread.MaximumMLStack (SOME 300000)];
    val result = Exn.capture (timeout f) x;
    val _ = Thread.Thread.setAttributes limits;
  in Exn.get_res result end;

fun attempt f = bounded (Timeout.apply (seconds 1.0)) f;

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

(*A function on the numbers up to `most`, worked out from the graph and the call relation that the function package made.
  Gives a map on terms that puts tables in place of the function and its domain. An unknown value is 9 in them.
  The graph can reach beyond the domain: of two equations that overlap, either gives a value, but the calls of both count.*)
fun tabulate ctxt name most =
  let
    val f = Syntax.read_term ctxt name;
    val {R, dom, ...} = Function.get_info ctxt f;
    val graph = Const (dest_Const_name f ^ "_graph", fastype_of R);
    val nat = HOLogic.natT;
    val pair = HOLogic.mk_prodT (nat, nat);
    val number = HOLogic.mk_number nat;
    val numbers = HOLogic.mk_list nat (map number (0 upto most));
    fun value_of \<^Const_>\<open>Suc for n\<close> = value_of n + 1
      | value_of n = snd (HOLogic.dest_number n);

    (*The argument occurs once, or nested calls would multiply it.*)
    fun lookup T item =
      Abs ("n", nat, \<^Const>\<open>nth T\<close> $ HOLogic.mk_list T (map item (0 upto most + 1)) $ (\<^Const>\<open>min nat\<close> $ Bound 0 $ number (most + 1)));
    fun function_of table = lookup nat (number o the_default 9 o AList.lookup (op =) table);
    fun predicate_of members = lookup HOLogic.boolT (fn k => if member (op =) members k then \<^Const>\<open>True\<close> else \<^Const>\<open>False\<close>);

    fun formula (\<^Const_>\<open>Pure.all _\<close> $ Abs (x, T, body)) = \<^Const>\<open>list_all nat\<close> $ Abs (x, T, formula body) $ numbers
      | formula \<^Const_>\<open>Pure.imp for a b\<close> = HOLogic.mk_imp (formula a, formula b)
      | formula prop = HOLogic.dest_Trueprop prop;

    (*The pairs that the rules of a relation conclude, if the function has just the values in the table.*)
    fun conclusions relation table =
      let
        (*Each table is written out once. The rules of the graph have a variable for f.*)
        val values = Free ("values", fastype_of f);
        val has_value = Free ("has_value", nat --> HOLogic.boolT);
        fun bind (x, t) body = \<^Const>\<open>Let \<open>fastype_of x\<close> \<open>fastype_of body\<close> for t \<open>lambda x body\<close>\<close>;
        fun known (Free (_, \<^Type>\<open>fun _ _\<close>)) = values
          | known \<^Const_>\<open>undefined \<^Type>\<open>nat\<close>\<close> = number 9
          | known atom =
              if atom = graph then Abs ("x", nat, Abs ("y", nat, has_value $ Bound 1))
              else if atom = Const (dest_Const_name f ^ "_sumC", fastype_of f) then values
              else atom;
        fun provided condition t = \<^Const>\<open>If \<open>HOLogic.listT pair\<close> for condition t \<open>HOLogic.mk_list pair []\<close>\<close>;
        fun each x t = \<^Const>\<open>List.maps nat pair for \<open>lambda (Free x) t\<close> numbers\<close>;
        fun rows rule =
          let
            val (premises, _ $ (_ $ a $ b)) = Logic.strip_horn (Logic.unvarify_global (Thm.prop_of rule));
            val t = map_aterms known (fold (provided o formula) premises (HOLogic.mk_list pair [HOLogic.mk_prod (a, b)]));
          in fold each (filter (fn (_, T) => T = nat) (Term.add_frees t [])) t end;
      in
        HOLogic.mk_list (HOLogic.listT pair) (map rows (#intrs (snd (Inductive.the_inductive ctxt relation))))
        |> fold bind [(values, function_of table), (has_value, predicate_of (map fst table))]
        |> Nbe.dynamic_value ctxt |> HOLogic.dest_list |> maps HOLogic.dest_list |> map (apply2 value_of o HOLogic.dest_prod)
      end;

    fun least_fixpoint next items =
      (case subtract (op =) items (next items) of [] => items | more => least_fixpoint next (items @ distinct (op =) more));
    val table = least_fixpoint (conclusions graph) [];
    val calls = conclusions R table;

    (*A number joins the domain once all that it calls have.*)
    fun is_ready members k = forall (fn (callee, caller) => caller <> k orelse member (op =) members callee) calls;
    val domain = least_fixpoint (fn members => filter (is_ready members) (0 upto most)) [];
  in subst_free [(dom, predicate_of domain), (f, function_of table)] end;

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

(*These rules turn a quantifier over [i..<j] into a loop that only a lazy \<or> ends, and the evaluator's is strict.*)
val without_interval_loops = run
  "declare list_all_iff_all_interval_nat [code_unfold del] list_ex_iff_not_all_inverval_nat [code_unfold del] \
  \list_all_iff_all_interval_int [code_unfold del] list_ex_iff_not_all_inverval_int [code_unfold del]";

fun begin_theory name imports theories =
  let
    fun parent "Main" = \<^theory>\<open>Main\<close>
      | parent import =
          if String.isPrefix "\"~~/" import then
            Context.get_theory {long = false} \<^theory> (List.last (space_explode "/" (unenclose import)))
          else Exn.release (the (AList.lookup (op =) theories import));
  in Toplevel.make_state (SOME (Theory.begin_theory (name, Position.none) (map parent imports))) |> without_interval_loops end;

(*The theories that are finished, the name and the state of the one that is open, and what is done to its goals.
  The last is NONE for a function that could not be tabulated, whose lemmas stay open.*)
val start = ([], "", Exn.Exn Empty, SOME I);

fun hear line (setting as (theories, name, state, prepare)) =
  let
    fun rule how statement bindings =
      (case (step (run ("lemma " ^ statement)) state, prepare) of
        (Exn.Exn exn, _) => "rejected\t" ^ space_implode " " (split_lines (XML.content_of (YXML.parse_body (Runtime.exn_message exn))))
      | (Exn.Res lemma, SOME prepared) =>
          if how = "read" then "open"
          else ruling (Toplevel.context_of (Exn.release state)) (prepared (goal_of lemma)) (pairs bindings)
      | _ => "open");
  in
    (case space_explode "\t" line of
      ["forget"] => ([], start)
    | "theory" :: next :: imports =>
        let val finished = (name, step (Theory.end_theory o Toplevel.theory_of) state) :: theories
        in ([], (finished, next, Exn.result (begin_theory next imports) finished, prepare)) end
    | ["command", text] => ([], (theories, name, step (define text) state, prepare))
    | ["tabulate", f, most] =>
        (*Timeout.apply leaves out garbage collection, where a runaway evaluation spends nearly all its time.*)
        let fun table () = tabulate (Toplevel.context_of (Exn.release state)) f (Value.parse_int most)
        in ([], (theories, name, state, bounded (Timeout.apply_physical (seconds 10.0)) table ())) end
    | how :: statement :: bindings => ([rule how statement bindings], setting))
  end;

val folder = Resources.master_directory \<^theory>;
val (rulings, _) = fold_map hear (split_lines (File.read (folder + Path.basic "claims"))) start;
File.write (folder + Path.basic "rulings") (cat_lines (flat rulings));
\<close>

end
