theory Names imports Complex_Main begin

text \<open>Writes the file \<^verbatim>\<open>names\<close>: what Main has, and what Complex_Main adds or declares anew. See ../names.test.ts.\<close>

ML \<open>
(*An alias or a word of a notation is in no table that can be listed, so every word of the sources is tried.
  In a notation, digits give the indentation and a quote protects an underscore.*)
fun words_of thy =
  File.read (Resources.master_directory thy + Resources.thy_path (Path.basic (Context.theory_base_name thy)))
  |> Symbol.explode
  |> map (fn s => if Symbol.is_letdig s orelse s = "\<^sub>" then s else " ")
  |> implode |> space_explode " "
  |> map (Symbol.explode #> drop_prefix Symbol.is_digit #> filter_out (fn s => s = "'") #> implode);

val words = Symset.dest (fold (fold Symset.insert o words_of) (Theory.ancestors_of \<^theory>) Symset.empty);

(*Each name that can be written without a qualifier, with what it stands for.*)
fun accessible space =
  words @ map Long_Name.base_name (Name_Space.get_names space)
  |> map (fn name => (name, Name_Space.intern space name))
  |> filter (fn (name, full) => Symbol_Pos.is_identifier name andalso Name_Space.declared space full);

fun classes_of T thy = filter (fn (_, c) => Sign.of_sort thy (T, [c])) (accessible (Sign.class_space thy));

fun delimiters thy =
  words |> filter (Symbol_Pos.is_identifier andf Syntax.is_keyword (Sign.syntax_of thy)) |> map (rpair "");

fun wrap names =
  fold (fn name => fn line :: lines =>
    if size line + size name < 120 then line ^ " " ^ name :: lines else name :: line :: lines) (tl names) [hd names]
  |> rev;

fun section title entries = ("# " ^ title) :: wrap (sort_distinct string_ord (map fst entries));

val main = \<^theory>\<open>Main\<close>;
val complex = \<^theory>\<open>Complex_Main\<close>;

fun both (title, entries) =
  section (title ^ " of Main") (entries main) @
  section (title ^ " of Complex_Main") (subtract (op =) (entries main) (entries complex));

val lines =
  maps both
    [("constants", accessible o Sign.const_space), ("delimiters", delimiters), ("types", accessible o Sign.type_space)] @
  section "classes of nat" (classes_of \<^typ>\<open>nat\<close> complex) @
  section "classes of int" (classes_of \<^typ>\<open>int\<close> complex);

File.write (Resources.master_directory \<^theory> + Path.basic "names") (cat_lines lines ^ "\n");
\<close>

end
