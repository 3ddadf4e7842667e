theory Flip imports Main begin

lemma append_nil: "xs @ [] = xs" sorry

end
