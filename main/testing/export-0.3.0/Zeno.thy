(* Written by Zeno Workbench, which replaces this file at the next export. *)

theory Zeno
  imports Main
begin

fun app :: "'a list \<Rightarrow> 'a list \<Rightarrow> 'a list" where
  "app [] ys = ys"
| "app (x # xs) ys = x # app xs ys"

(* app xs [] == xs *)
theorem prop_nil:
  fixes xs :: "'a list"
  shows "app xs [] = xs"
proof (rule list.induct[where P = "\<lambda>(xs :: 'a list). app xs [] = xs"])
  show "app ([] :: 'a list) [] = []" by (subst app.simps(1)) (rule refl)
next
  fix x :: 'a and xs :: "'a list"
  assume IH1: "app xs [] = xs"
  show "app (x # xs) [] = x # xs" by (subst app.simps(2), subst IH1) (rule refl)
qed

end
