using System.Xml;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>
/// Walks the XML of a workbook's part. Where <c>mc:AlternateContent</c> offers versions for different programs, it
/// enters only one.
/// </summary>
/// <param name="version">The choice to enter, from 1. Where there is no such choice, the fallback is entered.</param>
internal sealed class PartReader(XmlReader xml, string path, int version) : IDisposable
{
    public const int Fallback = 0;
    public const int EveryVersion = -1;
    public const int MostChoices = 4;

    private int _choicesHere;
    private bool _isInAlternatives;

    /// <summary>The most choices that were offered at any place so far.</summary>
    public int Choices { get; private set; }

    public string? this[string attribute] => xml.GetAttribute(attribute);

    public bool IsOn(string attribute) => this[attribute] is "1" or "true";

    public bool IsOff(string attribute) => this[attribute] is "0" or "false";

    public int? Integer(string attribute) => this[attribute] is { } text ? XmlConvert.ToInt32(text) : null;

    public string? AttributeInAnyNamespace(string name)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == name)
            {
                return xml.Value;
            }
        }

        return null;
    }

    /// <summary>Moves over the elements within the current one, at any depth.</summary>
    public IEnumerable<string> Within()
    {
        var depth = xml.Depth;
        var isOpen = !xml.IsEmptyElement;
        while (isOpen && Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml.LocalName;
            }
        }
    }

    /// <summary>The text of the current element. It stops on the element's end.</summary>
    public string Text()
    {
        var depth = xml.Depth;
        var isOpen = !xml.IsEmptyElement;
        var text = "";
        var pieces = default(List<string>);
        while (isOpen && Read() && xml.Depth > depth)
        {
            var isText = IsText(xml.NodeType);
            if (isText && text.Length == 0)
            {
                text = xml.Value;
            }
            else if (isText)
            {
                pieces ??= [text];
                pieces.Add(xml.Value);
            }
        }

        return XmlConvert.DecodeName(pieces is null ? text : string.Concat(pieces));
    }

    /// <summary>Moves to the end of the current element.</summary>
    public void Skip()
    {
        var depth = xml.Depth;
        var isOpen = !xml.IsEmptyElement;
        while (isOpen)
        {
            isOpen = xml.Read() && xml.Depth > depth;
        }
    }

    public void Dispose() => xml.Dispose();

    private static bool IsText(XmlNodeType type) =>
        type is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace or XmlNodeType.Whitespace;

    private bool Read()
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.EndElement && _isInAlternatives && xml.LocalName == "AlternateContent")
            {
                _isInAlternatives = false;
            }

            if (xml.NodeType != XmlNodeType.Element || version == EveryVersion || Enters(xml.LocalName))
            {
                return true;
            }

            Skip();
        }

        return false;
    }

    private bool Enters(string element)
    {
        switch (element)
        {
            // These float above the cells, and their anchors have elements named "row" and "col".
            case "controls" or "oleObjects":
                return false;
            case "AlternateContent" when _isInAlternatives:
            case "Choice" when _choicesHere == MostChoices:
                throw RegisterFaults.TooManyVersions(path);
            case "AlternateContent":
                _isInAlternatives = !xml.IsEmptyElement;
                _choicesHere = 0;
                return true;
            case "Choice":
                Choices = Math.Max(Choices, ++_choicesHere);
                return _choicesHere == version;
            case "Fallback":
                return version == Fallback || version > _choicesHere;
            default:
                return true;
        }
    }
}
