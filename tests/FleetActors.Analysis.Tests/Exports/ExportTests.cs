using System.Text;
using static FleetActors.Testing.ExampleEvents;

namespace FleetActors.Analysis.Tests;

public class ExportTests
{
    [Fact]
    public void The_schema_names_every_kind_and_every_tag()
    {
        Assert.Equal(Enum.GetValues<EventKind>(), EventSchema.Shapes.Select(shape => shape.Kind));
        Assert.Equal(Enum.GetNames<JobKind>(), EventSchema.Jobs, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(
            Enum.GetNames<PlacementRule>(),
            EventSchema.Rules.Select(rule => rule.Replace("_", "")),
            StringComparer.OrdinalIgnoreCase);
    }

    [Fact]
    public void Each_event_is_one_json_line()
    {
        var lines = Lines(stream => EventsJsonLines.Write([OneDigAndTwoJoins()], stream));

        Assert.StartsWith("""{"t":0.0,"kind":"setup","length":4,"width":2,"height":3,"pitch":[0.65,0.45],""", lines[0]);
        Assert.Contains("""{"t":0.0,"kind":"stocked","at":[1,0],"role":"occupied","bins":[1,2]}""", lines);
        Assert.Contains("""{"t":50.0,"kind":"moved","robot":0,"from":[1,0],"to":[0,0],"start":46.0,"after_turn":true}""", lines);
        Assert.Contains("""{"t":81.0,"kind":"assigned","robot":0,"job":"return","bin":1}""", lines);
    }

    [Fact]
    public void Each_field_of_an_event_stands_under_its_own_heading()
    {
        var rows = Lines(stream =>
        {
            using var csv = new CsvOutput(stream);
            EventsTable.Write([OneDigAndTwoJoins()], csv);
        }).Select(line => line.Split(',')).ToArray();
        string Filled(string kind) => string.Join(
            ' ', rows[0].Zip(rows.Last(row => row[1] == kind)).Where(c => c.Second != "").Select(c => $"{c.First}={c.Second}"));

        Assert.Equal("t=82.5 kind=collected at_x=0 at_y=0 robot=0 bin=1 start=81.0", Filled("collected"));
        Assert.Equal("t=50.0 kind=moved robot=0 from_x=1 from_y=0 to_x=0 to_y=0 start=46.0 after_turn=true", Filled("moved"));
    }

    [Fact]
    public void An_interrupted_run_lists_its_open_requests_with_empty_times() => Assert.Equal(
        [
            "0,1,A7,false,10.0,2.0,3.0,30.0,5.0,40.0,61.0,0,1,0,3,1,0,0",
            "1,1,A7,true,20.0,30.0,0.0,0.0,0.0,30.0,71.0,,,,,,0,0",
            "2,1,A7,true,55.0,,,,,,,,,,,,,",
        ],
        Requests(OneDigAndTwoJoins().Until(75), "A7")[1..]);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("6\" pot, grün", "\"6\"\" pot, grün\"")]
    public void A_sku_stays_text(string sku, string field) =>
        Assert.StartsWith($"0,1,{field},false,", Requests(OneDigAndTwoJoins(), sku)[1]);

    [Fact]
    public void Seconds_are_exact_to_the_microsecond()
    {
        var lines = Lines(stream =>
        {
            using var csv = new CsvOutput(stream);
            Array.ForEach([0L, 1, 100_000_000, 1_050_000], micros => csv.Seconds(new SimTime(micros)));
        });

        Assert.Equal(["0.0,0.000001,100.0,1.05"], lines);
    }

    private static string[] Requests(SimEvent[] events, string sku) => Lines(stream =>
    {
        using var csv = new RequestsCsv(stream, [sku]);
        var fold = new RunFold(csv.Write);
        fold.Add(events);
        fold.End(RunEnding.Missing);
    });

    private static string[] Lines(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray()).TrimEnd('\n').Split('\n');
    }
}
