using System.Globalization;
using Parquet;
using Parquet.Serialization;

namespace FleetActors.Analysis.Tests;

public class ParquetTests
{
    [Fact]
    public async Task Parquet_holds_what_the_csv_holds_in_typed_columns()
    {
        using var folder = new WorkingFolder();
        await File.WriteAllTextAsync(folder.PathOf("o.csv"), "sku\n007\nb\nb\n007\nc\n");
        folder.Do("run --orders o.csv --out run");
        folder.Do("export run --requests --format parquet --out requests");
        folder.Do("export run --events --out events.parquet");

        var requests = await Read(folder.PathOf("requests"));
        var events = await Read(folder.PathOf("events.parquet"));

        AssertSame(folder.Read("run/requests.csv"), requests);
        Assert.Equal<object?>(
            [1L, 2L, "b", false, 12.0], "request bin sku already_out requested_s".Split(' ').Select(name => requests[1][name]));
        AssertSame(folder.Do("export run --events --format csv"), events, except: ["bins", "setup"]);
    }

    [Fact]
    public async Task Rows_are_written_a_group_at_a_time_and_lists_stay_lists()
    {
        int[]?[] lists = [[3, 2, 1], null, [], [4], [5, 6]];
        using var stream = new MemoryStream();
        using (var table = new ParquetOutput(stream, rowsInGroup: 2))
        {
            table.Begin([new("Bins", ColumnType.Numbers)]);
            foreach (var list in lists)
            {
                (list is null ? table.Empty : (Action)(() => table.Numbers(list)))();
                table.EndRow();
            }
        }

        await using var reader = await ParquetReader.CreateAsync(stream);
        Assert.Equal([2, 2, 1], reader.RowGroups.Select(group => group.RowCount));
        Assert.Equal(lists, (await ParquetSerializer.DeserializeAsync<Stocked>(stream)).Data.Select(row => row.Bins?.ToArray()));
    }

    private static async Task<IList<Dictionary<string, object>>> Read(string path)
    {
        await using var file = File.OpenRead(path);
        return (await ParquetSerializer.DeserializeUntypedAsync(file)).Data;
    }

    private static void AssertSame(string csv, IList<Dictionary<string, object>> rows, params string[] except)
    {
        static string Text(object? cell) => cell switch
        {
            bool flag => flag ? "true" : "false",
            double seconds => seconds.ToString("0.0#####", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        };

        using var parser = new CsvHelper.CsvParser(new StringReader(csv), CultureInfo.InvariantCulture);
        parser.Read();
        var columns = parser.Record!.Index().Where(column => !except.Contains(column.Item)).ToList();
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            Assert.True(parser.Read());
            Assert.Equal(columns.Select(column => parser[column.Index]), columns.Select(c => Text(row.GetValueOrDefault(c.Item))));
        }

        Assert.False(parser.Read());
    }

    private sealed class Stocked
    {
        public List<int>? Bins { get; set; }
    }
}
