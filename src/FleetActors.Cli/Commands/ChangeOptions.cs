using System.CommandLine;
using System.Globalization;

namespace FleetActors.Cli;

/// <summary>The options that change keys of a scenario.</summary>
internal sealed class ChangeOptions
{
    private readonly Option<string[]> sets =
        new("--set") { Description = "Changes one key, as in robots.count=20. Repeatable.", HelpName = "KEY=VALUE" };

    private readonly Option<string?> policy = new("--policy")
    {
        Description = $"The storage policy: {Words.List(Enum.GetValues<PolicyKind>().Select(Words.Of))}.",
        HelpName = "NAME",
    };

    private readonly Option<long?> seed = new("--seed")
    {
        Description = "Decides everything random.",
        HelpName = "N",
        CustomParser = given => CountOption.Whole(given, "--seed", long.MinValue, long.MaxValue),
    };

    private readonly Option<double?> hours = new("--hours")
    {
        Description = "For how long requests arrive.",
        HelpName = "H",

        // The stock parser takes a decimal comma for a thousands separator, and reads 1,5 as 15.
        CustomParser = given =>
        {
            if (!double.TryParse(given.Tokens[0].Value, NumberStyles.Float, null, out var number))
            {
                given.AddError($"--hours {Words.Quote(given.Tokens[0].Value)} is not a number. Write it as in 12 or 0.5.");
            }

            return number;
        },
    };

    private readonly Option<string?> orders =
        new("--orders") { Description = "Takes the requests from a CSV, TSV or xlsx file, or a folder of them.", HelpName = "FILE|DIR" };

    private readonly Option<string[]>[] reading = Array.ConvertAll(ReadingFlag.All, flag => new Option<string[]>(flag.Name)
    {
        Description = flag.Description,
        HelpName = flag.Takes,
        Arity = flag.Repeatable ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne,
        CustomParser = given => [.. given.Tokens.Select(token => token.Value)],
    });

    public ChangeOptions(Command command) => Array.ForEach<Option>([sets, policy, seed, hours, orders, .. reading], command.Add);

    public ScenarioOverrides Read(ParseResult line) => new()
    {
        Sets = line.GetValue(sets) ?? [],
        Policy = line.GetValue(policy),
        Seed = line.GetValue(seed),
        Hours = line.GetValue(hours),
        Orders = line.GetValue(orders),
        Reading = [.. ReadingFlag.All.Zip(reading.Select(option => line.GetValue(option) ?? [])).Where(given => given.Second is not [])],
    };
}
