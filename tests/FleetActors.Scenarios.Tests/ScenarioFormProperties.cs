using System.Text;
using CsCheck;
using FleetActors.Testing;

namespace FleetActors.Scenarios.Tests;

/// <summary>The same keys give the same scenario in any order, encoding and spelling of HOCON.</summary>
public sealed class ScenarioFormProperties : ScenarioFolder
{
    /// <summary>Each key, and ways to write its value. The first is the plain one.</summary>
    private static readonly (string Key, string[] Values)[] Keys =
    [
        ("seed", ["7", "\"7\"", "\"\"\"7\"\"\"", "7.0"]),
        ("duration", ["90m", "1.5h", "90 minutes", "90 \"minutes\"", "\"90\" \"min\""]),
        ("policy", ["en-route", "EN-ROUTE", "\"en\"-\"route\"", "\"en\\u002droute\""]),
        ("robots.count", ["9", "\"9\"", "9e0"]),
        ("robots.top-speed", ["2.5", "25e-1", "\"2\".5"]),
        ("grid.missing", ["[[3, 4], [5, 6]]", "[[3, 4]] [[5, 6]]", "[\n[3] [4]\n[5, 6,],\n]"]),
        ("demand.phases", ["[{ at = 1m, promote = 0.1 }]", "[{ at = 1m } { promote: 0.1 }]", "[{\"at\":\"1m\",promote=0.1,shuffle=null}]"]),
        ("disturbances.breakdowns.every", ["2h", "120m"]),
        ("start", ["\"2026-11-27 06:00\"", "2026-11-27 06:00", "2026-11-27T06:00:00", "\"2026-11-27\" \"06:00\""]),
    ];

    /// <summary>Each leaves everything as it was.</summary>
    private static readonly string[] Nothings =
        ["", "# café", "// no = key", "bins.height = 2, bins.height = null", "workstations { count = 1 }, workstations = null", "lcp {}"];

    [Fact]
    public void Any_form_gives_the_same_scenario() => Gen.Int.ForAll(150, seed =>
    {
        var random = new Random(seed);
        T Pick<T>(params T[] items) => items[random.Next(items.Length)];
        string Field(string[] path, string value)
        {
            var name = Pick(path[0], $"\"{path[0]}\"");
            return path.Length == 1 ? name + Pick(" = ", ":", "\n  : ", " =\n") + value : Pick(
                $"{name}.{Field(path[1..], value)}",
                $"{name}{Pick(" ", " = ", "\n:\n")}{{ {Field(path[1..], value)} }}",
                $"{name} = {{ }} {{{Field(path[1..], value)}}}");
        }

        var keys = Keys.Where(_ => random.Next(3) > 0).ToArray();
        var clean = string.Concat(keys.Select(key => $"{key.Key} = {key.Values[0]}\n"));
        random.Shuffle(keys);
        var body = string.Concat(keys.Select(key => $"{Field(key.Key.Split('.'), Pick(key.Values))}{Pick("", ",")}\n{Pick(Nothings)}\n"));
        var text = Pick(body, $"{{\n{body}}}").Replace("\n", Pick("\n", "\r\n", "\r"));
        var encoding = Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);

        var varied = ScenarioLoader.Load(Save("varied.conf", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]), new());

        Assert.True(Whole(Load(clean)) == Whole(varied), text);
    });
}
