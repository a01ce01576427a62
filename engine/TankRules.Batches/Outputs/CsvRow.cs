using System.Buffers;
using System.Globalization;
using System.Text;
using TankRules.Batches.Records;
using TankRules.Engine.Files;

namespace TankRules.Batches.Outputs;

/// <summary>A line of CSV in UTF-8.</summary>
internal sealed class CsvRow : IRow
{
    private const int LongestNumber = 32;

    [ThreadStatic]
    private static CsvRow? _reused;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public static byte[] Header(ResultTable table) =>
        Encoding.UTF8.GetBytes(string.Join(',', table.Titles.Select(CsvText.Of)) + "\n");

    public static byte[] Of(TankRecord record, ResultTable table)
    {
        var row = _reused ??= new CsvRow();
        row._bytes.ResetWrittenCount();
        table.Write(record, row);
        var line = row._bytes.WrittenSpan.ToArray();
        line[^1] = (byte)'\n';
        return line;
    }

    public void Text(string? text) => Verdict(text is null ? null : CsvText.Of(text));

    public void Verdict(string? name)
    {
        var room = _bytes.GetSpan(Encoding.UTF8.GetMaxByteCount(name?.Length ?? 0));
        EndCell(room, Encoding.UTF8.GetBytes(name, room));
    }

    public void Number(double? number)
    {
        var room = _bytes.GetSpan(LongestNumber);
        EndCell(room, number is { } known ? Format(known, room) : 0);
    }

    private static int Format(double number, Span<byte> room)
    {
        int length;
        if (number == (int)number)
        {
            ((int)number).TryFormat(room, out length, provider: CultureInfo.InvariantCulture);
        }
        else
        {
            number.TryFormat(room, out length, provider: CultureInfo.InvariantCulture);
        }

        return length;
    }

    private void EndCell(Span<byte> room, int length)
    {
        room[length] = (byte)',';
        _bytes.Advance(length + 1);
    }
}
