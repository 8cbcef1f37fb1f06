namespace FleetActors.Scenarios;

/// <summary>A column's heading, as the words that it is made of, whatever their case, accents, spaces and plural endings.</summary>
internal sealed class Heading
{
    private const int Longest = 80;

    /// <summary>A shorter word, in an alphabet, turns up by chance within others.</summary>
    private const int ShortestMention = 4;

    private const Term Nouns = Term.Sku | Term.Product | Term.Item | Term.Barcode | Term.Number | Term.Code | Term.Name | Term.Order
        | Term.Document | Term.Line | Term.Quantity | Term.Stock | Term.Date | Term.Time | Term.Delivered | Term.Paid;

    private static readonly string[] Endings = ["", "S", "ES", "EN", "N"];

    private readonly string folded;

    public Heading(string text)
    {
        Bare = TableRow.Bare(text);

        // Odoo writes the way to a field: Order Lines/Product.
        IsOfLine = text.Length <= Longest && text.Split('/', 2) is [var path, _]
            && Split(Letters.Fold(path)).Aggregate(Term.None, Join) == (Term.Order | Term.Line);
        folded = text.Length > Longest ? "" : Letters.Fold(IsOfLine ? text.Split('/', 2)[1] : text);
        var words = Split(folded);
        Terms = words.Aggregate(Term.None, Join);
        IsOfLine |= words is [Term.Line, _, ..];
    }

    /// <summary>As a user's name for the column is compared with it.</summary>
    public string Bare { get; }

    /// <summary>None unless every word is known.</summary>
    public Term Terms { get; }

    /// <summary>Whether it says that it belongs to a line of the order, as Lineitem sku does.</summary>
    public bool IsOfLine { get; }

    public bool IsPlural => folded.EndsWith('S');

    /// <summary>Whether it has any of these.</summary>
    public bool Has(Term terms) => (Terms & terms) != 0;

    /// <summary>Whether it has one of the first, and beside them none but the second.</summary>
    public bool Is(Term main, Term beside = Term.None) => Has(main) && (Terms & ~(main | beside)) == 0;

    /// <summary>Whether one of these is in it, even among unknown words.</summary>
    public bool Mentions(Term terms)
    {
        for (var from = 0; Terms == Term.None && from < folded.Length; from++)
        {
            var shortest = folded[from] > '\u2E80' ? 1 : ShortestMention;
            for (var length = shortest; length <= Math.Min(HeadingWords.Longest, folded.Length - from); length++)
            {
                if ((HeadingWords.Of(folded.AsSpan(from, length)) & terms) != 0)
                {
                    return true;
                }
            }
        }

        return Has(terms);
    }

    private static Term Join(Term all, Term word) => all | (word & ~Term.Filler);

    /// <summary>The fewest known words that make up the text. Empty if none do.</summary>
    private static Term[] Split(string text)
    {
        // For each length, the words that make up the text so far.
        var upTo = new Term[]?[text.Length + 1];
        upTo[0] = [];
        for (var from = 0; from < text.Length; from++)
        {
            for (var to = from + 1; upTo[from] is { } before && to <= Math.Min(text.Length, from + HeadingWords.Longest); to++)
            {
                var word = HeadingWords.Of(text.AsSpan(from..to));
                foreach (var ending in Endings.AsSpan(0, word == Term.None ? 0 : (word & Nouns) == 0 || to - from < 3 ? 1 : Endings.Length))
                {
                    if (text.AsSpan(to).StartsWith(ending) && !(upTo[to + ending.Length]?.Length <= before.Length + 1))
                    {
                        upTo[to + ending.Length] = [.. before, word];
                    }
                }
            }
        }

        return upTo[^1] ?? [];
    }
}
