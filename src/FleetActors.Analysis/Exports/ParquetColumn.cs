using System.Buffers;
using Parquet;
using Parquet.Schema;

namespace FleetActors.Analysis;

/// <summary>One column's cells in the row group under way. Any of them may be null.</summary>
internal abstract class ParquetColumn(Field schema)
{
    public Field Field => schema;

    public static ParquetColumn Of(Column column) => column.Type switch
    {
        ColumnType.Text => new Texts(column.Name),
        ColumnType.Flag => new Values<bool>(column.Name),
        ColumnType.Number => new Values<long>(column.Name),
        ColumnType.Seconds => new Values<double>(column.Name),
        _ => new Lists(column.Name),
    };

    public abstract void AddNull();

    /// <summary>Writes the cells and forgets them.</summary>
    public abstract Task MoveTo(ParquetRowGroupWriter group);

    internal sealed class Values<T>(string name) : ParquetColumn(new DataField<T?>(name))
        where T : struct
    {
        private readonly ArrayBufferWriter<T?> cells = new();

        public void Add(T? value) => cells.Write([value]);

        public override void AddNull() => Add(null);

        public override async Task MoveTo(ParquetRowGroupWriter group)
        {
            await group.WriteAsync((DataField)Field, cells.WrittenMemory).ConfigureAwait(false);
            cells.ResetWrittenCount();
        }
    }

    internal sealed class Texts(string name) : ParquetColumn(new DataField(name, typeof(string), isNullable: true))
    {
        private readonly List<string?> cells = [];

        public void Add(string value) => cells.Add(value);

        public override void AddNull() => cells.Add(null);

        public override async Task MoveTo(ParquetRowGroupWriter group)
        {
            await group.WriteAsync((DataField)Field, cells).ConfigureAwait(false);
            cells.Clear();
        }
    }

    /// <summary>Parquet stores lists flat. Two levels for each entry say whether it starts a row, and how much of it exists.</summary>
    internal sealed class Lists(string name) : ParquetColumn(new ListField(name, new DataField<int>(ListField.ElementName)))
    {
        private const int NoList = 0;
        private const int EmptyList = 1;
        private const int Item = 2;

        private readonly ArrayBufferWriter<int> items = new(), definitions = new(), repetitions = new();

        public void Add(int[] values)
        {
            items.Write(values);
            for (var i = 0; i < Math.Max(values.Length, 1); i++)
            {
                Mark(values is [] ? EmptyList : Item, startsRow: i == 0);
            }
        }

        public override void AddNull() => Mark(NoList, startsRow: true);

        public override async Task MoveTo(ParquetRowGroupWriter group)
        {
            var field = (DataField)((ListField)Field).Item;
            await group.WriteAllPartsAsync(field, items.WrittenMemory, definitions.WrittenMemory, repetitions.WrittenMemory, default)
                .ConfigureAwait(false);
            Array.ForEach([items, definitions, repetitions], part => part.ResetWrittenCount());
        }

        private void Mark(int definition, bool startsRow)
        {
            definitions.Write([definition]);
            repetitions.Write([startsRow ? 0 : 1]);
        }
    }
}
