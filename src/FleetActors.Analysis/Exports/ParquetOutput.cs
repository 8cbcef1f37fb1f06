using Parquet;
using Parquet.Schema;

namespace FleetActors.Analysis;

/// <summary>Writes a Parquet file, holding one row group at a time. The stream need not seek.</summary>
internal sealed class ParquetOutput(Stream stream, int rowsInGroup = 65_536) : ITableOutput
{
    private ParquetColumn[] columns = [];
    private ParquetWriter? writer;
    private int next;
    private int rows;

    public void Begin(IReadOnlyList<Column> columns)
    {
        this.columns = [.. columns.Select(ParquetColumn.Of)];
        var schema = new ParquetSchema(this.columns.Select(column => column.Field));
        writer = ParquetWriter.CreateAsync(schema, stream).GetAwaiter().GetResult();
    }

    public void Empty() => columns[next++].AddNull();

    public void Text(string value) => ((ParquetColumn.Texts)columns[next++]).Add(value);

    public void Flag(bool value) => ((ParquetColumn.Values<bool>)columns[next++]).Add(value);

    public void Number(long? value) => ((ParquetColumn.Values<long>)columns[next++]).Add(value);

    public void Seconds(SimTime? value) => ((ParquetColumn.Values<double>)columns[next++]).Add(value?.Seconds);

    public void Numbers(int[] values) => ((ParquetColumn.Lists)columns[next++]).Add(values);

    public void EndRow()
    {
        Invariant.Holds(next == columns.Length, "a row has a cell in every column");
        next = 0;
        if (++rows == rowsInGroup)
        {
            WriteGroup();
        }
    }

    public void Dispose()
    {
        if (rows > 0)
        {
            WriteGroup();
        }

        writer?.DisposeAsync().AsTask().GetAwaiter().GetResult();
        writer = null;
    }

    private void WriteGroup()
    {
        rows = 0;
        using var group = writer!.CreateRowGroup();
        foreach (var column in columns)
        {
            column.MoveTo(group).GetAwaiter().GetResult();
        }
    }
}
